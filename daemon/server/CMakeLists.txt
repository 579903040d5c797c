lcdctl_folder(USES lcdctl_scene asio spdlog::spdlog)
