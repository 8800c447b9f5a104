import { serve } from "./serve";

const handle = serve((reply) => self.postMessage(reply));
self.onmessage = ({ data }) => handle(data);
