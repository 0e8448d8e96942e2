// Copies the RTL with faults planted in it, and lists them. Each is off unless $EANUPC_FAULTS has its name, so that
// one build serves for all.
//
//   eanupc_plant RTL_FOLDER COPY_FOLDER COUNT
//
// A fault's name is a hash of its text, and those with the lowest are planted, with the lowest of each file that would
// have none. So an edit elsewhere changes few of them.
#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <map>
#include <set>
#include <sstream>

#include "sites.h"

namespace eanupc {
namespace {

namespace fs = std::filesystem;

struct Fault {
  std::string file;
  Site site;
  std::string variant;
};
using Faults = std::map<std::string, Fault>;  // by name

std::string contents_of(const fs::path& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

// FNV-1a, and a last round so that the end of the text reaches the top bits.
std::string name_of(const std::string& text) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3;
  std::ostringstream name;
  name << 'f' << std::hex << std::setw(8) << std::setfill('0') << ((hash ^ hash >> 31) * 0x9E3779B97F4A7C15 >> 32);
  return name.str();
}

void add_faults(Faults& faults, const std::string& file, const std::string& source) {
  for (const Site& site : find_sites(source).sites) {
    for (const std::string& variant : site.variants) {
      std::string text = file;
      text.append(site.context).append(site.original).append(variant);
      while (!faults.try_emplace(name_of(text), Fault{file, site, variant}).second) text += '+';
    }
  }
}

std::string with_faults(std::string source, const std::string& file, const Faults& faults) {
  std::map<std::size_t, std::pair<const Site*, std::string>, std::greater<>> choices;  // from the end of the file
  std::ostringstream switches;
  for (const auto& [name, fault] : faults) {
    if (fault.file != file) continue;
    auto& [site, choice] = choices[fault.site.start];
    site = &fault.site;
    choice.append(name).append(" ? (").append(fault.variant).append(") : ");
    switches << " reg " << name << R"( = $c1("(strstr(getenv(\"EANUPC_FAULTS\"), \")" << name
             << R"-(\") != nullptr)");)-";
  }
  if (choices.empty()) return source;
  for (const auto& [start, each] : choices) source.insert(each.first->end, "))").insert(start, '(' + each.second + '(');
  return source.insert(find_sites(source).body, switches.str());
}

Faults sample_of(const Faults& faults, std::size_t count) {
  Faults sample;
  std::set<std::string> files;
  for (const auto& [name, fault] : faults) {
    if (files.insert(fault.file).second || sample.size() < count) sample.emplace(name, fault);
  }
  return sample;
}

void plant(const fs::path& rtl, const fs::path& copy, std::size_t count) {
  std::map<std::string, std::string> sources;
  Faults faults;
  for (const auto& entry : fs::recursive_directory_iterator(rtl)) {
    if (!entry.is_regular_file()) continue;
    const std::string file = fs::relative(entry.path(), rtl).string();
    sources[file] = contents_of(entry.path());
    const bool is_hardware = entry.path().extension() == ".v" && entry.path().stem() != "eanupc_assertion";
    if (is_hardware) add_faults(faults, file, sources[file]);
  }
  const std::size_t possible = faults.size();
  faults = sample_of(faults, count);
  std::cerr << "planting " << faults.size() << " of " << possible << " possible faults\n";

  for (const auto& [file, source] : sources) {
    const std::string planted = with_faults(source, file, faults);
    fs::create_directories((copy / file).parent_path());
    if (contents_of(copy / file) != planted) std::ofstream(copy / file) << planted;  // or all would be built again
  }
  for (const auto& [name, fault] : faults) {
    const std::string& source = sources[fault.file];
    std::cout << name << '\t' << fault.file << ':'
              << 1 + std::count(source.begin(), source.begin() + fault.site.start, '\n') << '\t' << fault.site.context
              << '\t' << fault.site.original << '\t' << fault.variant << '\n';
  }
}

}  // namespace
}  // namespace eanupc

int main(int count, char** arguments) try {
  if (count != 4) throw std::invalid_argument("give RTL_FOLDER COPY_FOLDER COUNT");
  eanupc::plant(arguments[1], arguments[2], std::stoul(arguments[3]));
  return 0;
} catch (const std::exception& error) {
  std::cerr << "eanupc_plant: " << error.what() << '\n';
  return 2;
}
