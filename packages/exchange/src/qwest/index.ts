export { answerCancellation } from './answer.js';
export { errorsOf } from './cancellations.js';
export { listingPage, sendListingReport } from './listing-reports.js';
