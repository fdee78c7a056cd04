// The extension USES: a packet is read from the file that has its name, beside the program.
#include "semantics/elan/packet_files.hpp"

#include <fmt/core.h>

#include <set>

#include "grammar/elan/parse.hpp"
#include "support/catalogue/further_files.hpp"

namespace elab::elan {
namespace {

constexpr Rule unknown_packet{"elan.unknown-packet", "packet"};

class Reader {
 public:
  explicit Reader(Judgement& judgement) : judgement_(judgement) {}

  // A file that is used gives only its named packets.
  bool read(Source const& source, bool is_program) {
    std::optional<Parsed> parsed = parse(source, judgement_);
    if (!parsed) return false;
    std::vector<ast::Packet>& own = parsed->program.packets;
    if (!is_program) own.pop_back();
    for (ast::Packet& packet : own) {
      for (ast::Declaration const& declaration : packet.bottom_up_part)
        if (auto const* const import = std::get_if<ast::Import>(&declaration.form))
          for (ast::Name const& name : import->packets)
            if (!use(name)) return false;
      known_.insert(packet.name.text);
      packets.in_order.push_back(std::move(packet));
    }
    return true;
  }

  Packets packets;

 private:
  bool fault(ast::Name const& name, std::string const& why) {
    judgement_.illegal(unknown_packet, name.span,
                       fmt::format("the packet '{}' cannot be used: {}", name.spelling, why));
    return false;
  }

  bool use(ast::Name const& name) {
    packets.use_robot = packets.use_robot || name.text == "kareltje";
    if (known_.contains(name.text)) return true;
    if (!judgement_.profile().has("packet-files")) return false;
    if (!opened_.insert(name.text).second) return fault(name, "it uses itself");
    std::string const& program = judgement_.sources().program().name;
    if (program == name_of_no_file) return fault(name, "a program that is not read from a file has no folder");
    for (char const* const extension : {".e", ".elan", ".eln"}) {
      Source const* const file = file_beside_program(judgement_, name.text + extension, name.span);
      if (file == nullptr) continue;
      if (!read(*file, false)) return false;
      return known_.contains(name.text) || fault(name, file->name + " does not define it");
    }
    return fault(name, fmt::format("there is no file {}{}.e", program.substr(0, program.rfind('/') + 1), name.text));
  }

  Judgement& judgement_;
  std::set<std::string> known_{"standard", "std", "elan0", "kareltje"};  // at first, the parts of the library
  std::set<std::string> opened_;
};

}  // namespace

std::optional<Packets> read_packets(Judgement& judgement) {
  Reader reader(judgement);
  if (!reader.read(judgement.sources().program(), true)) return std::nullopt;
  return std::move(reader.packets);
}

}  // namespace elab::elan
