// What library.py calls through ctypes. Python holds its lock during these calls.
#include <cstdio>
#include <map>
#include <string>

#include "PolygasTransport.h"
#include "cantera/thermo/ThermoPhase.h"

namespace
{

using Registry = std::map<std::string, std::shared_ptr<polygas::Settings>>;

Registry &byToken()
{
    static auto *registry = new Registry; // never destroyed: Python may release a token at exit
    return *registry;
}

// Python hands a token over as user data. It moves to a key that Cantera never writes out, so a
// copy of the phase's YAML is a stock phase in this process, as it is in any other.
std::shared_ptr<polygas::Settings> find(Cantera::ThermoPhase &phase)
{
    Cantera::AnyMap &input = phase.input();
    if (input.hasKey("polygas-token")) {
        std::string token = input["polygas-token"].asString();
        input.erase("polygas-token");
        input["__polygas__"] = token;
    }
    if (!input.hasKey("__polygas__"))
        return nullptr;
    auto found = byToken().find(input["__polygas__"].asString());
    if (found == byToken().end())
        throw Cantera::CanteraError("polygas", "the Solution that owned this phase is gone");
    return found->second;
}

} // namespace

extern "C" {

void polygas_plugin_register()
{
    polygas::registerTransport(find);
}

// Makes a token's settings, or replaces them under any transport object that uses them.
int polygas_plugin_set(const char *token, const char *bytes, size_t size, const double *lewis,
                       double lowest, double highest, char *error, size_t error_size)
{
    try {
        std::shared_ptr<const polygas_model> model(
            polygas_load_bytes(bytes, size, error, error_size), polygas_free);
        if (!model)
            return 1;
        auto &settings = byToken()[token];
        if (!settings)
            settings = std::make_shared<polygas::Settings>();
        size_t count = lewis ? polygas_species_count(model.get()) : 0;
        *settings = {model, {lewis, lewis + count}, lowest, highest, settings->version + 1};
        return 0;
    } catch (const std::exception &failure) {
        std::snprintf(error, error_size, "%s", failure.what());
        return 1;
    }
}

void polygas_plugin_release(const char *token)
{
    byToken().erase(token);
}
}
