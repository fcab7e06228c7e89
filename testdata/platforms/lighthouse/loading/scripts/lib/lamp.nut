// It starts from the script that loads it.
print(greeting + "\n") // expect: hello
// expect error: main.nut:3:4: error: no script 'nowhere'
