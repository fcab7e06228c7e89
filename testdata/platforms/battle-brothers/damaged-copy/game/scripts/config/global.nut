function broken(this) {}
