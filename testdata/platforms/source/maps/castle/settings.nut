const GATES = 2
