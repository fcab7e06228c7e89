function Helper() {}
