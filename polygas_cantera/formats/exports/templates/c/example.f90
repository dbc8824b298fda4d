! ./example_fortran [SPECIES ...] prints three states of equal masses of those species (default: N2).
program example
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit
  use polygas
  implicit none
  integer, parameter :: n = 3
  type(c_ptr) :: model
  character(:), allocatable :: error
  character(200) :: name
  real(c_double) :: T(n), P(n), viscosity(n), conductivity(n), lowest, highest
  real(c_double), allocatable :: Y(:, :), diffusion(:, :)
  integer :: i, k, status

  model = polygas_load("model.polygas", error)
  if (.not. c_associated(model)) then
    write (error_unit, "(a)") error
    stop 1
  end if
  allocate (Y(polygas_species_count(model), n), source=0.0_c_double)
  allocate (diffusion, mold=Y)
  call polygas_temperature_range(model, lowest, highest)
  T = [(lowest + (highest - lowest)*i/10, i=1, n)]
  P = 101325
  name = "N2"
  do i = 1, max(command_argument_count(), 1)
    if (command_argument_count() > 0) call get_command_argument(i, name)
    do k = 1, size(Y, 1)
      if (polygas_species_name(model, k) == name) Y(k, :) = 1
    end do
  end do

  status = polygas_evaluate(model, n, T, P, Y, viscosity, conductivity, diffusion)
  if (status > 0) write (error_unit, "(a, i0, 3a)") "state ", status, ": ", &
    polygas_explain(model, T(status), P(status), Y(:, status), POLYGAS_MASS_FRACTIONS), &
    "; name species of this model as arguments"
  if (status /= 0) stop 1
  do i = 1, n
    print "(a, f0.1, 2(a, es16.9), 3a, es16.9)", "T ", T(i), "  viscosity", viscosity(i), &
      "  conductivity", conductivity(i), "  D(", polygas_species_name(model, 1), ")", diffusion(1, i)
  end do
  call polygas_free(model)
end program
