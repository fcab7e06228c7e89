// An agent's constants.

const VALIDATE_NONE = 0
const VALIDATE_USING_SYSTEM_CA_CERTS = 1
