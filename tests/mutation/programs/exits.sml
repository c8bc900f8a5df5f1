val _ = OS.Process.exit OS.Process.success
