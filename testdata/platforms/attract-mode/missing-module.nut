fe.load_module("conveyor")

class Row extends ConveyorSlot {}

print((Row().m_base_progress < 2) + "\n") // expect: true
// expect note: the module 'conveyor' is not in the project
