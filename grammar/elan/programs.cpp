// The diagrams of the program and its parts, the relaxed input of the Programming Environment, and packets.
#include "grammar/elan/relaxed.hpp"
#include "grammar/elan/rules.hpp"

namespace elab::elan::syntax {
namespace {

using enum Symbol;
using ast::Body;
using ast::BottomUpPart;
using ast::Declaration;
using ast::Packet;
using ast::Refinement;
using ast::Unit;

constexpr Rule program_syntax{"elan.program-syntax", "main-packet"};
constexpr Rule packet_syntax{"elan.packet-syntax", "packet"};

bool ends_unit(Iterator at) { return is(*at, semicolon) || ends_paragraph(at); }
// In a routine that is never closed, a semicolon before what cannot be a unit is where its tail is missing.
bool goes_on(Iterator at) {
  Iterator const opener = at - at->to_opener;
  return is(*at, semicolon) && !(is(*opener, proc, op) && opener->to_closer == 0 &&
                                 (begins_closed_declaration(at + 1) || begins_refinement(at + 1)));
}
bool is_semicolon_before_tail(Iterator at) { return is(*at, semicolon) && is(at[1], endproc, endop); }
bool is_period_before_refinement(Iterator at) { return is(*at, period) && begins_refinement(at + 1); }
bool is_last_period(Iterator at) { return is(*at, period) && is(at[1], end_of_text, endproc, endop, endpacket); }
void add_declaration(BottomUpPart& part, Declaration& declaration) { part.push_back(std::move(declaration)); }
void add_unit(BottomUpPart& part, Unit& unit) { part.push_back({unit.span, std::move(unit)}); }

void add_refinements(Body& body, Body& more) {
  for (Refinement& refinement : more.refinements) body.refinements.push_back(std::move(refinement));
}
void add_root(Packet& packet, Refinement& root) { packet.body.refinements.push_back(std::move(root)); }
void add_top_down_part(Packet& packet, Body& part) { add_refinements(packet.body, part); }

void take_parts(Packet& packet, Packet& parts) {
  packet.bottom_up_part = std::move(parts.bottom_up_part);
  packet.body = std::move(parts.body);
}

}  // namespace

constexpr x3::rule<struct ProgramTag, ast::Program> program{"program"};
constexpr x3::rule<struct MainPacketTag, Packet> main_packet{"main-packet"};
constexpr x3::rule<struct RootTag, Refinement> root{"root"};
constexpr x3::rule<struct BottomUpTag, BottomUpPart> bottom_up_part{"bottom-up-part"};
constexpr x3::rule<struct DeclarationTag, Declaration> declaration{"declaration of the bottom-up-part"};
constexpr x3::rule<struct TopDownTag, Body> top_down_part{"top-down-part"};
constexpr x3::rule<struct RefinementTag, Refinement> refinement{"refinement"};
constexpr x3::rule<struct UnitTag, Unit> unit{"unit"};
constexpr x3::rule<struct RelaxedProgramTag, ast::Program> relaxed_program{"program in relaxed input"};
constexpr x3::rule<struct RelaxedPacketTag, Packet> relaxed_packet{"main-packet in relaxed input"};
constexpr x3::rule<struct ElementsTag, Elements> elements{"elements of relaxed input"};
constexpr x3::rule<struct PacketTag, Packet> packet_declaration{"packet"};
constexpr x3::rule<struct ImportTag, ast::Import> import{"import"};
constexpr x3::rule<struct LibraryTag, BottomUpPart> library{"library"};
constexpr x3::rule<struct LibraryDeclarationTag, Declaration> library_declaration{"declaration of the library"};

// Elan-1 program
constexpr auto packets = *packet_declaration[onto<&ast::Program::packets>];
constexpr auto the_end = expect(ahead(one_of<end_of_text>), program_syntax, "a refinement or the end of the text");
constexpr auto program_def = packets >> main_packet[onto<&ast::Program::packets>] >> the_end;

// Elan-1 main-packet. A period may close it.
constexpr auto main_packet_def = spanned(bottom_up_part[into<&Packet::bottom_up_part>] >> root[call<add_root>] >>
                                         top_down_part[call<add_top_down_part>]);

// Elan-1 root
constexpr auto root_def = refinement[whole] | spanned(paragraph[into<&Refinement::paragraph>]);

// Elan-1 bottom-up-part. It reads nothing where the part is left out.
constexpr auto declaration_def =
    spanned(routine_declaration[as_form] | type_declaration[as_form] | synonym_declaration[as_form] | import[as_form]);
constexpr auto before_semicolon = expect(ahead(one_of<semicolon>), program_syntax, "';' after the declaration");
constexpr auto packet_objects =
    ahead(begins_packet_objects)[Extension{"packet-objects"}] >>
    *(recovering((object_declaration[call<add_unit>] | synonym_declaration[call<add_unit>]) >> before_semicolon) >>
      -token(semicolon));
constexpr auto bottom_up_part_def =
    *((ahead(begins_bottom_up_declaration) >>
       recovering(expect(declaration, program_syntax, "a declaration")[call<add_declaration>] >> before_semicolon) >>
       -token(semicolon)) |
      packet_objects);

// Elan-1 top-down-part. It reads nothing where the part is left out, and takes a last period too.
constexpr auto top_down_part_def =
    *((token(is_period_before_refinement) >> refinement[onto<&Body::refinements>]) | token(is_last_period) |
      (token(period) >> recovering(expect(refinement, program_syntax, "a refinement")[onto<&Body::refinements>]) >>
       *(token(goes_on) >> paragraph)));

// Elan-1 refinement
constexpr auto refinement_def = spanned(token(begins_refinement)[into<&Refinement::name>] >> token(colon) >>
                                        paragraph[into<&Refinement::paragraph>]);

// Elan-1 paragraph
constexpr auto end_of_a_unit = expect(ahead(ends_unit), paragraph_syntax, "';' or the end of the paragraph");
constexpr auto a_unit =
    recovering(expect(unit, paragraph_syntax, "a unit")[onto<&ast::Paragraph::units>] >> end_of_a_unit);
constexpr auto paragraph_def = spanned(
    ahead(ends_paragraph) |
    (a_unit >> *(token(is_semicolon_before_tail)[Extension{"semicolon-before-tail"}] | (token(goes_on) >> a_unit))));

// Elan-1 unit
constexpr auto unit_def = object_declaration[whole] | synonym_declaration[whole] | expression[whole];

// Elan-1 procedure-body
constexpr auto procedure_body_def = (token(external)[Extension{"external-bodies"}][set<&Body::is_external, true>] >>
                                     expect(token(text_denotation), paragraph_syntax, "a text")) |
                                    (root[onto<&Body::refinements>] >> top_down_part[call<add_refinements>]);

// Elan-1 main-packet, as the Programming Environment takes it: elements in any order, between semicolons or periods.
constexpr auto element = declaration[onto<&Elements::declarations>] | refinement[onto<&Elements::refinements>] |
                         unit[onto<&Elements::units>];
constexpr auto an_element =
    recovering(expect(element, program_syntax, "a declaration, a unit or a refinement") >> end_of_a_unit);
constexpr auto next_element = ahead(one_of<end_of_text>) | an_element;
constexpr auto elements_def = next_element >> *(token(one_of<semicolon, period>) >> next_element);
constexpr auto relaxed_packet_def = spanned(elements[call<distribute>]);
constexpr auto relaxed_program_def = packets >> relaxed_packet[onto<&ast::Program::packets>] >> the_end;

// Elan-1 packet
constexpr auto export_name = expect(token(one_of<name, bold_name, operator_sign>), packet_syntax, "a name to export");
constexpr auto packet_declaration_def =
    spanned(token(packet)[Extension{"packets"}] >>
            expect(token(name), packet_syntax, "the name of the packet")[into<&Packet::name>] >>
            -(token(defines) >> list_of(export_name[onto<&Packet::exports>])) >>
            expect(token(colon), packet_syntax, "':'") >> main_packet[call<take_parts>] >>
            expect(token(endpacket), packet_syntax, "'ENDPACKET'") >> -token(name)[into<&Packet::tail>]) >>
    expect(token(one_of<semicolon, period>) | ahead(one_of<end_of_text>), packet_syntax, "';' after the packet");
constexpr auto import_def =
    (token(uses)[Extension{"packet-files"}] >>
     list_of(expect(token(name), packet_syntax, "the name of a packet")[onto<&ast::Import::packets>])) |
    (token(uses_library)[Extension{"linked-libraries"}] >> expect(token(text_denotation), packet_syntax, "a text"));

constexpr auto library_declaration_def =
    library_head[as_form] | type_declaration[as_form] | synonym_declaration[as_form];
constexpr auto library_def = *(library_declaration[call<add_declaration>] >> token(semicolon)) >> the_end;

BOOST_SPIRIT_DEFINE(program, main_packet, root, bottom_up_part, declaration, top_down_part, refinement, paragraph, unit,
                    procedure_body, relaxed_program, relaxed_packet, elements, packet_declaration, import, library,
                    library_declaration)
BOOST_SPIRIT_INSTANTIATE(BodyRule, Iterator, Context)
BOOST_SPIRIT_INSTANTIATE(ParagraphRule, Iterator, Context)

ast::Program read_program(Iterator first, Iterator last, bool is_relaxed, ParseState& state) {
  ast::Program read;
  if (is_relaxed) {
    relaxed_program.parse(first, last, Context(state), x3::unused, read);
  } else {
    program.parse(first, last, Context(state), x3::unused, read);
  }
  return read;
}

BottomUpPart read_library(Iterator first, Iterator last, ParseState& state) {
  BottomUpPart read;
  library.parse(first, last, Context(state), x3::unused, read);
  return read;
}

}  // namespace elab::elan::syntax
