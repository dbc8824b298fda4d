// ./example [COMPOSITION] prints properties of mechanism.yaml's gas, such as "CH4:1, N2:1".
#include <cstdio>
#include <vector>

#include "PolygasTransport.h"
#include "cantera/base/Solution.h"
#include "cantera/thermo/ThermoPhase.h"
#include "cantera/transport/Transport.h"

int main(int argc, char **argv)
{
    try {
        polygas::registerTransport(); // the one call that a program gains

        auto gas = Cantera::newSolution("mechanism.yaml");
        auto phase = gas->thermo();
        phase->setState_TPX(1200, Cantera::OneAtm,
                            argc > 1 ? argv[1] : phase->speciesName(0) + ":1");
        for (const char *model : {"mixture-averaged", "multicomponent"}) {
            gas->setTransportModel(model);
            std::vector<double> diffusion(phase->nSpecies());
            gas->transport()->getMixDiffCoeffs(diffusion.data());
            std::printf("%s  viscosity %.9e  conductivity %.9e  D(%s) %.9e\n", model,
                        gas->transport()->viscosity(), gas->transport()->thermalConductivity(),
                        phase->speciesName(0).c_str(), diffusion[0]);
        }
        return 0;
    } catch (const std::exception &error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
