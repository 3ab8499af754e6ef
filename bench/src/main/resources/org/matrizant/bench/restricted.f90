! The restricted problem for AUTO-07p. The file "mode" gives mu, the libration point's x, and 1 for its planar
! mode or 2 for its vertical one. PAR(1) is the damping that unfolds the integral (Munoz-Almaraz and others 2003),
! PAR(2) mu, PAR(3) the Jacobi constant, PAR(4:5) the least distances from the bodies. AUTO prints eleven digits,
! so PAR(21:27) hold the start and the period to five decimals, and PAR(31:37) the rest.
subroutine func(ndim, u, icp, par, ijac, f, dfdu, dfdp)
  implicit none
  integer :: ndim, icp(*), ijac, body, i
  double precision :: u(6), par(*), f(6), dfdu(6, 6), dfdp(6, *), offset(3), square, pull
  f(1:3) = u(4:6)
  f(4:6) = [u(1) + 2 * u(5), u(2) - 2 * u(4), 0d0] + par(1) * u(4:6)
  if (ijac > 0) then
    dfdu = 0
    do i = 1, 3
      dfdu(i, i + 3) = 1
      dfdu(i + 3, i + 3) = par(1)
    end do
    dfdu(4, [1, 5]) = [1, 2]
    dfdu(5, [2, 4]) = [1, -2]
  end if
  if (ijac > 1) dfdp(:, 1) = [0d0, 0d0, 0d0, u(4:6)]
  do body = 0, 1
    offset = [u(1) + par(2) - body, u(2), u(3)]
    square = dot_product(offset, offset)
    pull = merge(par(2), 1 - par(2), body == 1) / (square * sqrt(square))
    f(4:6) = f(4:6) - pull * offset
    do i = 1, merge(3, 0, ijac > 0)
      dfdu(4:6, i) = dfdu(4:6, i) + (3 * pull * offset(i) / square) * offset
      dfdu(3 + i, i) = dfdu(3 + i, i) - pull
    end do
  end do
end subroutine

! A small orbit of the linear problem (Richardson 1980).
subroutine stpnt(ndim, u, par, t)
  implicit none
  integer :: ndim, mode, unit
  double precision :: u(6), par(*), t, x, tide, rate, ratio, angle
  double precision, parameter :: turn = 8 * atan(1d0), size = 1d-4
  open (newunit=unit, file='mode')
  read (unit, *) par(2), x, mode
  close (unit)
  tide = (1 - par(2)) / abs(x + par(2))**3 + par(2) / abs(x + par(2) - 1)**3
  angle = turn * t
  if (mode == 1) then
    rate = sqrt(1 - tide / 2 + sqrt(tide * (2.25d0 * tide - 2)))
    ratio = (rate**2 + 1 + 2 * tide) / (2 * rate)
    u = sign(size, x + par(2) - 1) * [cos(angle), -ratio * sin(angle), 0d0, -rate * sin(angle), -ratio * rate * cos(angle), 0d0]
  else
    rate = sqrt(tide)
    u = size * [0d0, 0d0, sin(angle), 0d0, 0d0, rate * cos(angle)]
  end if
  u(1) = u(1) + x
  par(1) = 0
  par(11) = turn / rate
end subroutine

subroutine pvls(ndim, u, par)
  implicit none
  integer :: ndim, last, body
  double precision :: u(ndim, 0:*), par(*), getp, start(7)
  last = nint(getp('NTST', 0, u) * getp('NCOL', 0, u))
  par(3) = sum(u(1:2, 0)**2) - sum(u(4:6, 0)**2)
  do body = 0, 1
    par(3) = par(3) + 2 * merge(par(2), 1 - par(2), body == 1) / norm2([u(1, 0) + par(2) - body, u(2:3, 0)])
    par(4 + body) = sqrt(minval((u(1, 0:last) + par(2) - body)**2 + u(2, 0:last)**2 + u(3, 0:last)**2))
  end do
  start = [u(1:6, 0), par(11)]
  par(21:27) = anint(1d5 * start) / 1d5
  par(31:37) = start - par(21:27)
end subroutine

subroutine bcnd
end subroutine

subroutine icnd
end subroutine

subroutine fopt
end subroutine
