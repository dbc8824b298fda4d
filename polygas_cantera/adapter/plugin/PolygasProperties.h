// The core's results for the present state of one phase, kept until that state changes.
#ifndef POLYGAS_PROPERTIES_H
#define POLYGAS_PROPERTIES_H

#include <cmath>
#include <string>
#include <tuple>
#include <utility>

#include "PolygasTransport.h"
#include "cantera/base/global.h"
#include "cantera/thermo/ThermoPhase.h"

namespace polygas
{

class Properties
{
  public:
    using Output = double *polygas_arrays::*;

    Properties(Cantera::ThermoPhase &phase, std::shared_ptr<Settings> settings)
        : m_phase(phase), m_settings(std::move(settings))
    {
    }

    const Settings &settings() const { return *m_settings; }

    double scalar(Output output) { return get(output, 0)[0]; }

    // `rank` is the number of species axes.
    const std::vector<double> &get(Output output, int rank)
    {
        follow();
        Result &result = resultOf(output);
        if (!result.current) {
            polygas_arrays arrays = {};
            // A flame reads these two together, and they share their sums.
            bool both = output == &polygas_arrays::mix_diff;
            Result &companion = resultOf(both ? &polygas_arrays::conductivity : output);
            companion.values.resize(1);
            result.values.resize((rank > 0 ? m_Y.size() : 1) * (rank > 1 ? m_Y.size() : 1));
            arrays.*companion.output = companion.values.data();
            arrays.*output = result.values.data();
            evaluate(arrays);
            result.current = companion.current = true;
        }
        return result.values;
    }

    void fluxes(const double *gradX, double gradT, double *result)
    {
        follow();
        polygas_arrays arrays = {};
        arrays.fluxes = result;
        arrays.grad_X = gradX;
        arrays.grad_T = gradT == 0 ? nullptr : &gradT;
        evaluate(arrays);
    }

    void requireSameSpecies() const
    {
        const polygas_model *model = m_settings->model.get();
        bool same = polygas_species_count(model) == m_phase.nSpecies();
        for (size_t k = 0; same && k < m_phase.nSpecies(); k++)
            same = m_phase.speciesName(k) == polygas_species_name(model, k);
        if (!same)
            fail("the model was made for other species than this phase has; make it again");
    }

    [[noreturn]] static void fail(const std::string &reason)
    {
        throw Cantera::CanteraError("polygas", reason);
    }

  private:
    struct Result {
        Output output = nullptr;
        bool current = false;
        std::vector<double> values;
    };

    Result &resultOf(Output output)
    {
        Result *result = m_results;
        while (result->output && result->output != output)
            result++;
        result->output = output;
        return *result;
    }

    void follow()
    {
        auto state = std::make_tuple(m_phase.temperature(), m_phase.pressure(),
                                     m_phase.stateMFNumber(), m_settings->version);
        if (state == m_state && m_Y.size() == m_phase.nSpecies())
            return;
        if (m_Y.size() != m_phase.nSpecies() || std::get<3>(state) != std::get<3>(m_state))
            requireSameSpecies();
        m_state = state;
        m_Y.resize(m_phase.nSpecies());
        m_phase.getMassFractions(m_Y.data());
        for (double &y : m_Y) // Newton's method strays below zero, and Cantera's models allow it
            y = y < 0 ? 0 : y;
        for (Result &result : m_results)
            result.current = false;
    }

    void evaluate(const polygas_arrays &arrays)
    {
        const polygas_model *model = m_settings->model.get();
        double T = std::get<0>(m_state), P = std::get<1>(m_state);
        int status =
            polygas_evaluate_all(model, 1, &T, &P, m_Y.data(), POLYGAS_MASS_FRACTIONS, &arrays);
        if (status) {
            const char *cause = polygas_explain(model, T, P, m_Y.data(), POLYGAS_MASS_FRACTIONS);
            fail(status < 0 ? "out of memory" : cause ? cause : "a gradient is not finite");
        }
        bool trusted = T >= m_settings->lowestTrusted && T <= m_settings->highestTrusted;
        if (!trusted && isFirst(m_warnedOfRange, "__polygas_range__"))
            warn("most species and pairs are extrapolated at " + std::to_string(std::lround(T)) +
                 " K");
    }

    // Once for a phase, whose transport objects come and go. Cantera never writes such a key out.
    bool isFirst(bool &seen, const char *key)
    {
        if (std::exchange(seen, true) || m_phase.input().hasKey(key))
            return false;
        m_phase.input()[key] = true;
        return true;
    }

    void warn(const std::string &message) const
    {
        if (m_settings->warn)
            m_settings->warn(message);
        else
            Cantera::warn_user("polygas", message);
    }

    Cantera::ThermoPhase &m_phase;
    std::shared_ptr<Settings> m_settings;
    std::tuple<double, double, int, long> m_state{-1, -1, -1, -1};
    std::vector<double> m_Y;
    Result m_results[sizeof(polygas_arrays) / sizeof(double *)];
    bool m_warnedOfRange = false;
};

} // namespace polygas

#endif
