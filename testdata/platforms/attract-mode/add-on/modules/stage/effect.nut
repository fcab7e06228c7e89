class Effect {}
