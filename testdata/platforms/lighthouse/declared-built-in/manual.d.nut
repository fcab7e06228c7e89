function print(text);
