#include "sites.h"

#include <algorithm>
#include <cctype>
#include <map>
#include <optional>

namespace eanupc {
namespace {

using Token = std::string_view;  // a part of the source

bool is_in_word(char c) {
  return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '$' || c == '`' || c == '\'';
}
bool is_digit(char c) { return c >= '0' && c <= '9'; }

std::size_t token_length(std::string_view rest) {
  if (is_in_word(rest[0])) return std::find_if_not(rest.begin(), rest.end(), is_in_word) - rest.begin();
  if (rest[0] == '"') return rest.find('"', 1) + 1;
  for (const std::string_view longer : {">>>", "<<<", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "+:", "-:"}) {
    if (rest.substr(0, longer.size()) == longer) return longer.size();
  }
  return 1;
}

bool starts_with(std::string_view text, std::string_view start) { return text.substr(0, start.size()) == start; }

// The length of what has no place for a fault, if that starts here: a comment, an attribute, a directive or assertions.
std::size_t remark_length(std::string_view rest) {
  const auto through = [rest](std::string_view end) {
    return std::min(rest.find(end), rest.size() - end.size()) + end.size();
  };
  if (starts_with(rest, "(* ")) return through("*)");
  if (starts_with(rest, "`ifdef EANUPC_ASSERTIONS")) return through("`endif");
  const bool is_directive = starts_with(rest, "`") && !starts_with(rest, "`EANUPC_");
  return is_directive || starts_with(rest, "//") ? through("\n") : 0;
}

std::vector<Token> tokens_of(std::string_view rest) {
  std::vector<Token> tokens;
  while (!rest.empty()) {
    const std::size_t remark = remark_length(rest);
    const std::size_t length = remark != 0 ? remark : token_length(rest);
    if (remark == 0 && std::isspace(static_cast<unsigned char>(rest[0])) == 0) tokens.push_back(rest.substr(0, length));
    rest.remove_prefix(length);
  }
  return tokens;
}

std::optional<std::string> faulty(Token token) {
  static const std::map<Token, Token> kSwaps{{"&&", "||"}, {"||", "&&"}, {"==", "!="}, {"!=", "=="}, {"+", "-"},
                                             {"-", "+"},   {"<", "<="},  {"<=", "<"},  {">", ">="},  {">=", ">"},
                                             {"&", "|"},   {"|", "&"},   {"^", "|"},   {"<<", ">>"}, {">>", "<<"},
                                             {"!", ""},    {"~", ""}};
  if (const auto swap = kSwaps.find(token); swap != kSwaps.end()) return std::string(swap->second);
  if (!is_digit(token.front()) || !is_digit(token.back())) return std::nullopt;
  std::string number(token);
  number.back() ^= 1;
  return number;
}

class Parser {
 public:
  explicit Parser(std::string_view source) : source_(source), tokens_(tokens_of(source)) {}

  Sites parse() {
    std::size_t at = find(0, {";"});
    found_.body = offset_of(at) + 1;
    while (at < tokens_.size()) at = step(at) + 1;
    return found_;
  }

 private:
  [[nodiscard]] bool is(std::size_t at, std::initializer_list<Token> any) const {
    return at < tokens_.size() && std::find(any.begin(), any.end(), tokens_[at]) != any.end();
  }
  [[nodiscard]] std::size_t offset_of(std::size_t at) const { return tokens_[at].data() - source_.data(); }
  [[nodiscard]] int nesting(std::size_t at) const {
    return is(at, {"(", "[", "{", "begin"}) ? 1 : is(at, {")", "]", "}", "end"}) ? -1 : 0;
  }

  // The next of these that is not nested in what starts at `at`.
  [[nodiscard]] std::size_t find(std::size_t at, std::initializer_list<Token> any) const {
    for (int depth = 0; at < tokens_.size() && !(depth == 0 && is(at, any)); ++at) depth += nesting(at);
    return at;
  }

  // Returns the last token that it has dealt with.
  std::size_t step(std::size_t at) {
    if (is(at, {"function"})) return find(at, {"endfunction"});
    if (is(at, {"initial"}) && is(at + 1, {"begin"})) return find(at + 2, {"end"});
    if (is(at, {"localparam", "initial"})) return find(at, {";"});
    if (is(at, {"for", "#"})) return find(at + 2, {")"});
    if (is(at, {"["})) return find(at + 1, {"]"});
    if (is(at, {"=", "<="})) return add(at + 1, find(at + 1, {";", ","}), target_before(at), is(at, {"<="}));
    if (is(at, {"if"})) {
      const std::size_t end = find(at + 2, {")"});
      return is(end + 1, {"begin"}) && is(end + 2, {":"}) ? end : add(at + 2, end, "if", false);
    }
    if (!is(at, {"."}) || !is(at + 2, {"("})) return at;
    const Token port = tokens_[at + 1];
    const std::size_t end = find(at + 3, {")"});
    return port.size() > 2 && port.substr(port.size() - 2) == "_i" ? add(at + 3, end, '.' + std::string(port), false)
                                                                   : end;
  }

  [[nodiscard]] std::string target_before(std::size_t assignment) const {
    std::size_t first = assignment;
    for (int depth = 0; first == assignment || depth != 0 || is(first, {"["});) depth += nesting(--first);
    return text_of(first, assignment);
  }

  [[nodiscard]] std::string text_of(std::size_t first, std::size_t end, std::size_t changed = 0,
                                    Token into = "") const {
    std::string text;
    for (std::size_t at = first; at < end; ++at) {
      if (at > first && offset_of(at) > offset_of(at - 1) + tokens_[at - 1].size()) text += ' ';
      text += at == changed ? into : tokens_[at];
    }
    return text;
  }

  // The last token of a range or a count of repetition that starts here.
  [[nodiscard]] std::size_t end_of_constant(std::size_t at) const {
    if (is(at, {"["})) return find(at + 1, {"]"});
    if (!is(at, {"{"})) return at;
    const std::size_t next = find(at + 1, {"{", "}", ","});
    const bool repeats = is(next, {"{"}) && (is_in_word(tokens_[next - 1][0]) || is(next - 1, {")"}));
    return repeats ? next - 1 : at;
  }

  // A register's value can also be lost, so that it holds the one that it had.
  std::size_t add(std::size_t first, std::size_t end, const std::string& context, bool is_register) {
    if (first == end || context.rfind("unused", 0) == 0) return end;  // such a wire is only for the linter
    Site site{offset_of(first), offset_of(end - 1) + tokens_[end - 1].size(), context, text_of(first, end), {}};
    if (is_register) site.variants.push_back(context);
    for (std::size_t at = first; at < end; at = end_of_constant(at) + 1) {
      if (const auto fault = faulty(tokens_[at])) site.variants.push_back(text_of(first, end, at, *fault));
    }
    found_.sites.push_back(site);
    return end;
  }

  std::string_view source_;
  std::vector<Token> tokens_;
  Sites found_;
};

}  // namespace

Sites find_sites(std::string_view source) { return Parser(source).parse(); }

}  // namespace eanupc
