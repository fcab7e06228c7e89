// expect note: stand-ins for what the project's .d.nut files declare
print(FindDoor("front").isOpen()) // expect: false
