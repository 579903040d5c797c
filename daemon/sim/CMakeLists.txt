lcdctl_folder()
