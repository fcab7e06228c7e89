class Glow extends Effect {}
Stage.effects.append(Glow)
print(Stage.effects.len() + "\n") // expect: 1
