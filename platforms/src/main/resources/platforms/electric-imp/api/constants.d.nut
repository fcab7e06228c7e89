// The constants of both sides.

const ENVIRONMENT_CARD = 0
const ENVIRONMENT_MODULE = 1
const ENVIRONMENT_AGENT = 2
