// ./host MECHANISM [register]: a program that names its own transport model, and clones its gas.
#include <cstdio>

#include "PolygasTransport.h"
#include "cantera/base/Solution.h"
#include "cantera/thermo/ThermoPhase.h"
#include "cantera/transport/Transport.h"

template <class Gas> auto copy(Gas gas, int) -> decltype(gas->clone())
{
    return gas->clone();
}

template <class Gas> Gas copy(Gas gas, long) // Cantera 3.1 has no clones
{
    return gas;
}

int main(int argc, char **argv)
{
    try {
        if (argc > 2)
            polygas::registerTransport();
        auto gas = Cantera::newSolution(argv[1], "", "multicomponent");
        gas->thermo()->setState_TPX(1000, Cantera::OneAtm, "H2O:1");
        for (auto each : {gas, copy(gas, 0)})
            std::printf("%.9e\n", each->transport()->thermalConductivity());
        return 0;
    } catch (const std::exception &error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
