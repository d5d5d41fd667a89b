// Tells the LMS that a dynamic registration is complete, so that it closes this frame or window.
(window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
