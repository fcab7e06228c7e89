local before = AIController.GetTick()
AITileList().AddRectangle(AIMap.GetTileIndex(1, 1), AIMap.GetTileIndex(100, 100))
print(AIController.GetTick() - before >= 18) // expect: true
