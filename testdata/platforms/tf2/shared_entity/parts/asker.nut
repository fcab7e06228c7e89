printl(secret)
