Stage <- { effects = [] }
