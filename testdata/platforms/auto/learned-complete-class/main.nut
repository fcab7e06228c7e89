print(Point().depth)
// expect error: the index 'depth' does not exist
