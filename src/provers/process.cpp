#include "src/provers/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <sstream>
#include <system_error>

#include "checker/kernel/error.hpp"
#include "exporters/common/commentary.hpp"
#include "src/provers/signals.hpp"

namespace typecert {
namespace {

[[noreturn]] void cannot_run(const std::string& program, int fault) {
  throw Error(Status::Unavailable, "cannot run " + program + ": " +
                                       (fault == ENOENT ? "it is not on the PATH; is it installed?"
                                                        : std::generic_category().message(fault)));
}

class Pipe {
 public:
  explicit Pipe(const std::string& program) {
    if (pipe2(ends_.data(), O_CLOEXEC) != 0) cannot_run(program, errno);
  }
  Pipe(const Pipe&) = delete;
  Pipe(Pipe&&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  Pipe& operator=(Pipe&&) = delete;
  ~Pipe() {
    close(ends_[0]);
    if (ends_[1] >= 0) close(ends_[1]);
  }

  [[nodiscard]] int write_end() const { return ends_[1]; }

  /// Everything that other processes write, until the last of them lets go or a signal comes.
  std::string drain(const std::function<void(const std::string&)>& watch) {
    constexpr int patience_ms = 200;
    close(ends_[1]);
    ends_[1] = -1;
    std::string text;
    std::array<char, 1 << 14> buffer = {};
    while (!DeferredSignals::pending()) {
      watch(text);
      if (pollfd ready = {ends_[0], POLLIN, 0}; poll(&ready, 1, patience_ms) <= 0) continue;
      const ssize_t count = read(ends_[0], buffer.data(), buffer.size());
      if (count > 0) {
        text.append(buffer.data(), static_cast<std::size_t>(count));
      } else if (count == 0 || errno != EINTR) {
        break;
      }
    }
    return text;
  }

 private:
  std::array<int, 2> ends_ = {-1, -1};
};

/// Runs in the child, where only system calls are safe. It returns only on failure.
void become(char* const* words, char* const* environment, const char* folder, const char* input,
            int output) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (rlimit stack = {}; getrlimit(RLIMIT_STACK, &stack) == 0) {
    stack.rlim_cur = stack.rlim_max;
    setrlimit(RLIMIT_STACK, &stack);
  }
  if (chdir(folder) != 0 || dup2(open(input, O_RDONLY), STDIN_FILENO) < 0) return;
  if (dup2(output, STDOUT_FILENO) < 0 || dup2(output, STDERR_FILENO) < 0) return;
  execvpe(words[0], words, environment);
}

std::vector<char*> pointers_to(std::vector<std::string>& strings) {
  std::vector<char*> pointers;
  pointers.reserve(strings.size() + 1);
  for (std::string& each : strings) pointers.push_back(each.data());
  pointers.push_back(nullptr);
  return pointers;
}

std::vector<std::string> environment_with(std::vector<std::string> defaults) {
  // Provers have large heaps. With this, the C library asks for transparent huge pages.
  defaults.emplace_back("GLIBC_TUNABLES=glibc.malloc.hugetlb=1");
  std::vector<std::string> settings;
  for (const std::string& setting : defaults) {
    if (environment_variable(setting.substr(0, setting.find('='))).empty()) {
      settings.push_back(setting);
    }
  }
  for (char* const* setting = environ; *setting != nullptr; setting = std::next(setting)) {
    settings.emplace_back(*setting);
  }
  return settings;
}

}  // namespace

ProverRun run_prover(const std::vector<std::string>& command, const std::filesystem::path& folder,
                     const Launch& launch) {
  const std::string& program = command.at(0);
  std::vector<std::string> copies = command;
  std::vector<std::string> settings = environment_with(launch.defaults);
  const std::vector<char*> words = pointers_to(copies);
  const std::vector<char*> environment = pointers_to(settings);

  Pipe output(program);
  Pipe faults(program);
  const pid_t child = fork();
  if (child < 0) cannot_run(program, errno);
  if (child == 0) {
    become(words.data(), environment.data(), folder.c_str(), launch.input.c_str(),
           output.write_end());
    const auto fault = static_cast<unsigned char>(errno);
    _exit(write(faults.write_end(), &fault, 1) == 1 ? 126 : 127);
  }
  const std::string fault = faults.drain(launch.watch);
  ProverRun run = {0, output.drain(launch.watch)};
  if (DeferredSignals::pending()) kill(child, SIGKILL);
  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) cannot_run(program, errno);
  }
  if (DeferredSignals::pending()) throw Error(Status::Unavailable, program + " was interrupted");
  if (!fault.empty()) cannot_run(program, static_cast<unsigned char>(fault[0]));
  run.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  return run;
}

std::string quoted_output(std::string_view output) {
  std::istringstream lines(inert_text(output));
  std::string text;
  for (std::string line; std::getline(lines, line);) {
    text.append(text.empty() ? "  | " : "\n  | ").append(line);
  }
  return text;
}

bool is_on_path(const std::string& program) {
  std::istringstream folders(environment_variable("PATH"));
  for (std::string folder; std::getline(folders, folder, ':');) {
    if (access((std::filesystem::path(folder) / program).c_str(), X_OK) == 0) return true;
  }
  return false;
}

std::string environment_variable(const std::string& name) {
  const char* value = secure_getenv(name.c_str());
  return value == nullptr ? "" : value;
}

}  // namespace typecert
