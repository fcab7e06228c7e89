scurry.sleep(100)
