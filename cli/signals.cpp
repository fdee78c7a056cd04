// The handlers of crashes and interrupts.
#include "cli/signals.hpp"

#include <unistd.h>

#include <csignal>

#include "cli/command.hpp"

namespace elab::cli {
namespace {

constexpr std::array interrupts{SIGINT, SIGTERM, SIGHUP};

// A handler can reach only what is global.
std::atomic<DescriptorHost*> host_to_flush = nullptr;
std::atomic<bool> is_interrupted = false;
std::atomic<int> deferred_signal = 0;
std::array<char, 65536> handler_stack;

void flush() {
  if (DescriptorHost* const host = host_to_flush.load()) host->flush_quietly();
}

void on_crash(int /*signal*/) {
  flush();
  constexpr std::string_view message = "elab: a fault in Elab, which says nothing of the program: it crashed\n";
  [[maybe_unused]] ssize_t const written = ::write(STDERR_FILENO, message.data(), message.size());
  ::_exit(exit_status::fault);
}

void on_interrupt(int signal) {
  ::alarm(1);  // in case nobody reads the output
  flush();
  std::raise(signal);
}

void on_deferred_interrupt(int signal) {
  deferred_signal = signal;
  is_interrupted = true;
}

void handle_once(int signal, void (*handler)(int)) {
  struct sigaction action {};
  ::sigaction(signal, nullptr, &action);
  if (action.sa_handler == SIG_IGN) return;
  action.sa_handler = handler;
  action.sa_flags = static_cast<int>(SA_ONSTACK | SA_RESETHAND);
  ::sigaction(signal, &action, nullptr);
}

}  // namespace

void handle_signals() {
  stack_t const stack{.ss_sp = handler_stack.data(), .ss_size = handler_stack.size()};
  ::sigaltstack(&stack, nullptr);
  for (int const signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, SIG_IGN);
  for (int const signal : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT}) handle_once(signal, on_crash);
  for (int const signal : interrupts) handle_once(signal, on_interrupt);
}

std::atomic<bool> const& defer_interrupts() {
  for (int const signal : interrupts)
    if (std::signal(signal, on_deferred_interrupt) == SIG_IGN) std::signal(signal, SIG_IGN);
  return is_interrupted;
}

void obey_deferred_interrupt() {
  if (!is_interrupted) return;
  std::signal(deferred_signal, SIG_DFL);
  std::raise(deferred_signal);
}

FlushOnSignal::FlushOnSignal(DescriptorHost& host) { host_to_flush = &host; }
FlushOnSignal::~FlushOnSignal() { host_to_flush = nullptr; }

}  // namespace elab::cli
