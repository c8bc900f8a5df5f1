fun greeting name = "Hello, " ^ name ^ "!\n"
