class Greeter {
    static function greet(name) {
        return "hello " + name
    }
}
