lcdctl_folder(USES lcdctl_server)
