class Sample extends AIController {
  function Start() {
    AITownList().HasNext() // expect error: the index 'HasNext' does not exist (it left the API after version 1.0)
  }
}
