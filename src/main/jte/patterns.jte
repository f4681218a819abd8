<svg class="patterns" aria-hidden="true">
  <defs>
    <pattern id="p1" width="8" height="8" patternUnits="userSpaceOnUse"><rect width="8" height="8" fill="#c77700"></rect><path d="M0 8L8 0M-2 2L2 -2M6 10L10 6" fill="none" stroke="#fff" stroke-width="1.1"></path></pattern>
    <pattern id="p2" width="8" height="8" patternUnits="userSpaceOnUse"><rect width="8" height="8" fill="#2e8b74"></rect><path d="M0 4H8" fill="none" stroke="#fff" stroke-width="1.1"></path></pattern>
    <pattern id="p3" width="8" height="8" patternUnits="userSpaceOnUse"><rect width="8" height="8" fill="#7b5ea7"></rect><path d="M4 0V8" fill="none" stroke="#fff" stroke-width="1.1"></path></pattern>
    <pattern id="p4" width="8" height="8" patternUnits="userSpaceOnUse"><rect width="8" height="8" fill="#5b9bd0"></rect><path d="M0 0L8 8M-2 6L2 10M6 -2L10 2" fill="none" stroke="#fff" stroke-width="1.1"></path></pattern>
    <pattern id="p5" width="8" height="8" patternUnits="userSpaceOnUse"><rect width="8" height="8" fill="#8a6d4b"></rect><path d="M0 4H8M4 0V8" fill="none" stroke="#fff" stroke-width="1.1"></path></pattern>
    <pattern id="p6" width="8" height="8" patternUnits="userSpaceOnUse"><rect width="8" height="8" fill="#66707c"></rect><path d="M3 4H5" fill="none" stroke="#fff" stroke-width="1.1"></path></pattern>
    <pattern id="p7" width="8" height="8" patternUnits="userSpaceOnUse"><rect width="8" height="8" fill="#b8558c"></rect><path d="M0 6L4 2L8 6" fill="none" stroke="#fff" stroke-width="1.1"></path></pattern>
    <pattern id="pa" width="8" height="8" patternUnits="userSpaceOnUse"><rect width="8" height="8" fill="#b3261e"></rect><path d="M0 0L8 8M0 8L8 0" fill="none" stroke="#fff" stroke-width="1.1"></path></pattern>
  </defs>
</svg>
