import { defineSetting } from './define-setting.js';

const about = {
  returnsTime: { description: 'When returns are written, in Central Time, as in 16:00.' },
  paymentsTime: { description: 'The same for payments and returned payments. It is no earlier.' },
};

defineSetting('localityExportTimes', {
  what: "when localities' exports are written, in place of 16:00 and 16:35",
  fields: (t) => ({
    returnsTime: t.exposeString('returnsTime', about.returnsTime),
    paymentsTime: t.exposeString('paymentsTime', about.paymentsTime),
  }),
  input: (t) => ({
    returnsTime: t.string({ required: true, ...about.returnsTime }),
    paymentsTime: t.string({ required: true, ...about.paymentsTime }),
  }),
});
