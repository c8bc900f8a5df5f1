val x : int = "ill typed"
