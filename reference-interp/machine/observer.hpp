// What a language tells of an elaboration, for a trace.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "reference-interp/machine/environ.hpp"
#include "support/findings/finding.hpp"

namespace elab::machine {

struct Branch;

// The elaboration of one construct.
struct Step {
  Span at;
  std::string_view paragraph;  // as in "3.2.2.a"
  std::string_view construct;  // as in "serial clause"
  bool is_phrase = false;      // it is a whole declaration or statement of a series
};

// What the locale of one kind of environ corresponds to (RR 2.1.1.1.b).
struct Locale {
  struct Property {
    enum class Holds : std::uint8_t {
      value,           // its cell holds what is ascribed
      variable,        // its cells hold what the ascribed name refers to
      scene,           // it has no cell: a label, a mode-indication or the like
      new_name,        // its cell holds the name of a variable that was generated for it
      ascribed_scene,  // its cell holds a scene, as it would a routine
    };
    std::string indicator;
    std::string mode;  // or the sort of scene
    Span at;
    Holds holds = Holds::value;
    std::uint32_t cell = 0;
    Fields fields = 0;              // of a variable
    std::uint32_t mode_number = 0;  // for Wording::shape_of
  };

  Span range;
  bool is_local = true;
  std::vector<Property> properties;
  std::string routine;  // the name of the one whose calling establishes the environ, if any
};

struct Wording {
  // The paragraphs by which an environ is established, and a value ascribed and assigned.
  std::string_view establishing;
  std::string_view ascribing;
  std::string_view assigning;
  std::string (*text_of_boxed)(Value) = nullptr;

  // For a language whose structures hold variables, each in `cells_of_variable` cells with its value in the first.
  struct Component {
    std::string selector;  // as in ".re" or "[1]"
    std::uint32_t cell;
  };
  std::function<std::vector<Component>(Value structure, std::size_t most)> components_of;
  std::uint32_t cells_of_variable = 1;

  // For a language whose structures are laid out in line. A yield is then told with the number of its mode.
  struct Shape {
    Fields fields = 0;
    std::vector<std::string> selectors;
    std::vector<std::uint32_t> parts;  // the modes of the fields; or that of an element, or of what a name refers to
  };
  std::function<Shape const&(std::uint32_t mode)> shape_of;
};

// Machine calls these. It tells of an ascription or assignment just before that takes place.
class Observer {
 public:
  virtual ~Observer() = default;

  virtual void begins(Branch const& branch, Step const& step) = 0;
  // The yield is looked into, so no part of it may have outlived its environ.
  virtual void yields(Branch const& branch, Step const& step, Value yield) = 0;
  // `locale` lasts as long as the environ can be reached.
  virtual void establishes(Branch const& branch, Environ* established, Locale const& locale) = 0;
  // This must not throw.
  virtual void leaves(Branch const& branch, Environ* left) = 0;
  virtual void ascribes(Branch const& branch, Environ* in, std::uint32_t cell, Span at) = 0;
  virtual void assigns(Branch const& branch, Value name, Value value, Span at) = 0;
  // Called for each step and environ that the finding interrupts, the newest first.
  virtual void is_undefined(Branch const& branch, Finding const& finding) = 0;

  Wording wording;  // the language sets this before the run
};

// While this lasts, a branch is in an environ that has just been established, and the observer knows that.
class Presence {
 public:
  Presence(Observer& observer, Branch& branch, Environ* established, Locale const& locale);
  Presence(Presence const&) = delete;
  Presence& operator=(Presence const&) = delete;
  ~Presence();

 private:
  Observer& observer_;
  Branch& branch_;
  Environ* established_;
  Environ* before_;
};

}  // namespace elab::machine
