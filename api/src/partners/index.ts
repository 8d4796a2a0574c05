// Each of these adds its types and fields to the builder.
import './detail-mutations.js';
import './details.js';
import './partner-program.js';
import './partner.js';
import './stage-mutations.js';
