lcdctl_folder(USES lcdctl_protocol CLI11::CLI11)
