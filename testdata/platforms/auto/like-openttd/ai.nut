function step() {}
