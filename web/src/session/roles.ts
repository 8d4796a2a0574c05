/** Takes the API's spelling or the command line's: PARTNER_MANAGER or partner-manager. */
export function roleName(role: string): string {
  return role.charAt(0).toUpperCase() + role.slice(1).toLowerCase().replace(/[_-]/g, ' ');
}
