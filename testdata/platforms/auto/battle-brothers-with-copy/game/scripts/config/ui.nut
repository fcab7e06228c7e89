function <left broken by a decompiler>
