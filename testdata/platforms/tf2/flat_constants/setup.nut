foreach (group in Constants) {
  foreach (name, value in group) getroottable()[name] <- value
}
