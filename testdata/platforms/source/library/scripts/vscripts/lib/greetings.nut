::Greetings <- { function To(name) { return "hello " + name } }
