# All that grows from the five libration points within three branchings.
name: branches
system: earth-moon
families:
  [lyapunov-l1, lyapunov-l2, lyapunov-l3, vertical-l1, vertical-l2, vertical-l3, vertical-l4, vertical-l5,
   short-l4, short-l5, long-l4, long-l5]
branches: {depth: 3}
