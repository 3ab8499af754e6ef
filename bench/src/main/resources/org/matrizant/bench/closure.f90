! Reads lines of mu, a state and a period, and prints for each the largest component of x(T) - x(0). It integrates the
! restricted problem in 18 digits or more, by Gragg's midpoint rule with extrapolation (Bulirsch and Stoer 1966).
program closure
  implicit none
  integer, parameter :: wide = selected_real_kind(18), levels = 6
  real(wide), parameter :: tolerance = 1e-18_wide
  double precision :: given(8)
  real(wide) :: mu
  integer :: status
  do
    read (*, *, iostat=status) given
    if (status < 0) exit
    if (status > 0) error stop 'expected eight numbers'
    mu = given(1)
    print '(es12.4e3)', maxval(abs(flow(real(given(2:7), wide), real(given(8), wide)) - given(2:7)))
  end do
contains
  function flow(start, period) result(u)
    real(wide), intent(in) :: start(6), period
    real(wide) :: u(6), left, h, table(6, levels), error
    integer :: k, j
    u = start
    left = period
    h = period / 100
    do while (left > 0)
      h = min(h, left)
      ! Neville's scheme in h**2: the first column ends as the best value, and the second as the one before it.
      do k = 1, levels
        table(:, k) = midpoint(u, h, 2 * k)
        do j = k - 1, 1, -1
          table(:, j) = table(:, j + 1) + (table(:, j + 1) - table(:, j)) / ((real(k, wide) / j)**2 - 1)
        end do
      end do
      error = maxval(abs(table(:, 1) - table(:, 2))) / (tolerance * max(1.0_wide, maxval(abs(u))))
      if (error <= 1) then
        u = u + table(:, 1)
        left = left - h
      else if (.not. (h > 1e-15_wide * period .and. error < huge(error))) then
        error stop 'an orbit runs into a body'
      end if
      h = h * min(2.0_wide, 0.8_wide * max(error, tiny(error))**(-1.0_wide / (2 * levels - 1)))
    end do
  end function

  ! The change of u over h, in n steps. It is kept apart from u, so that extrapolation does not amplify u's rounding.
  function midpoint(u, h, n) result(now)
    real(wide), intent(in) :: u(6), h
    integer, intent(in) :: n
    real(wide) :: now(6), before(6), next(6)
    integer :: i
    before = 0
    now = h / n * field(u)
    do i = 2, n
      next = before + 2 * h / n * field(u + now)
      before = now
      now = next
    end do
  end function

  function field(u) result(rate)
    real(wide), intent(in) :: u(6)
    real(wide) :: rate(6), primary(3), secondary(3)
    primary = [u(1) + mu, u(2), u(3)]
    secondary = [(u(1) - 1) + mu, u(2), u(3)]
    rate(1:3) = u(4:6)
    rate(4:6) = [u(1) + 2 * u(5), u(2) - 2 * u(4), 0.0_wide] &
      - (1 - mu) * primary / sqrt(sum(primary**2))**3 - mu * secondary / sqrt(sum(secondary**2))**3
  end function
end program
