const nearest = {
  'America/New_York': 'Eastern',
  'America/Chicago': 'Central',
  'America/Denver': 'Mountain',
  'America/Phoenix': 'Arizona',
  'America/Los_Angeles': 'Pacific',
  'America/Anchorage': 'Alaska',
  'Pacific/Honolulu': 'Hawaii',
};

/** Each zone's words by its name, the states' first. `kept` is one that the browser may not list. */
export function timeZones(kept?: string): Record<string, string> {
  const names: Record<string, string | undefined> = nearest;
  const zones = [
    ...Object.keys(nearest),
    ...(kept ? [kept] : []),
    ...Intl.supportedValuesOf('timeZone'),
  ];
  return Object.fromEntries(
    zones.map((zone) => {
      const place = zone.replaceAll('_', ' ');
      return [zone, names[zone] ? `${names[zone]} (${place})` : place];
    }),
  );
}
