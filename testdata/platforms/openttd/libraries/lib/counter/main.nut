class Counter {
  count = 0

  function Add() {
    return ++count
  }
}
