import { defineSetting } from '../settings/define-setting.js';

const about = {
  time: { description: 'The time of day, as in 14:00.' },
  zone: { description: 'Its time zone, as in America/Chicago.' },
};

defineSetting('wireCutOff', {
  what: 'the time after which a wire counts as paid on the next business day',
  fields: (t) => ({
    time: t.exposeString('time', about.time),
    zone: t.exposeString('zone', about.zone),
  }),
  input: (t) => ({
    time: t.string({ required: true, ...about.time }),
    zone: t.string({ required: true, ...about.zone }),
  }),
});
